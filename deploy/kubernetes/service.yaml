apiVersion: v1
kind: Service
metadata:
  name: flotilla
  labels:
    app.kubernetes.io/name: flotilla
spec:
  selector:
    app.kubernetes.io/name: flotilla
  ports:
    - name: http
      port: 80
      targetPort: http
