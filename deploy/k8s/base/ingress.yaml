apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: castproof
  annotations:
    # Scans are streamed through, and the services limit their size. After its last byte, a scan is converted
    # before the answer comes. These are for ingress-nginx: give another controller the same.
    nginx.ingress.kubernetes.io/proxy-body-size: "0"
    nginx.ingress.kubernetes.io/proxy-request-buffering: "off"
    nginx.ingress.kubernetes.io/proxy-buffering: "off"
    nginx.ingress.kubernetes.io/proxy-read-timeout: "3600"
    nginx.ingress.kubernetes.io/proxy-send-timeout: "3600"
spec:
  ingressClassName: nginx
  tls:
    - hosts: [castproof.example.com]
      secretName: castproof-tls
  rules:
    - host: castproof.example.com
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service: {name: gateway, port: {name: http}}
