apiVersion: v1
kind: Service
metadata:
  name: shearlag
spec:
  selector: {app: shearlag}
  ports:
    - {name: http, port: 80, targetPort: http}
