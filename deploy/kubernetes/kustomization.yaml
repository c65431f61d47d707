# docs/deployment.md shows how to build the image and create the secret that these need.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - deployment.yaml
  - service.yaml
  - disruption-budget.yaml

images:
  - name: flotilla
    newName: registry.example.com/flotilla
    newTag: 0.1.0

# Any setting that is not secret goes here. A change renames the ConfigMap, which rolls the pods.
configMapGenerator:
  - name: flotilla
    literals:
      - PUBLIC_URL=https://flotilla.example.com
      - FLOTILLA_ALLOW_PRIVATE_URLS=false
