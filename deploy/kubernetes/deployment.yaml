apiVersion: apps/v1
kind: Deployment
metadata:
  name: flotilla
  labels:
    app.kubernetes.io/name: flotilla
spec:
  replicas: 2
  strategy:
    type: RollingUpdate
    rollingUpdate:
      maxUnavailable: 0
      maxSurge: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: flotilla
  template:
    metadata:
      labels:
        app.kubernetes.io/name: flotilla
    spec:
      # The pause before the stop, and the 30 seconds within which the server drains.
      terminationGracePeriodSeconds: 35
      automountServiceAccountToken: false
      # They would add variables that begin with FLOTILLA_, as its settings do.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        seccompProfile:
          type: RuntimeDefault
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: flotilla
      containers:
        - name: flotilla
          image: flotilla
          ports:
            - name: http
              containerPort: 8080
          envFrom:
            - configMapRef:
                name: flotilla
          # Named one by one, so that a pod does not start while the secret lacks any of them.
          env:
            - name: DATABASE_URL
              valueFrom:
                secretKeyRef: { name: flotilla, key: DATABASE_URL }
            - name: ADMIN_TOKEN
              valueFrom:
                secretKeyRef: { name: flotilla, key: ADMIN_TOKEN }
            - name: SECRETS_ENCRYPTION_KEY
              valueFrom:
                secretKeyRef: { name: flotilla, key: SECRETS_ENCRYPTION_KEY }
            - name: NODE_OPTIONS
              value: --max-old-space-size=512
          # The server listens only after its migrations, which get ten minutes.
          startupProbe:
            httpGet: { path: /health, port: http }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 300
          # Not /ready: a restart does not bring a database back.
          livenessProbe:
            httpGet: { path: /health, port: http }
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: { path: /ready, port: http }
            periodSeconds: 5
            timeoutSeconds: 3
            failureThreshold: 3
          lifecycle:
            # The server stops accepting at SIGTERM, so proxies must first learn that the pod is leaving.
            preStop:
              exec:
                command: [sleep, "5"]
          resources:
            requests:
              cpu: 500m
              memory: 1Gi
            limits:
              memory: 1Gi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
