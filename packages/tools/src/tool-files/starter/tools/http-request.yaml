name: HTTPRequest
description: Makes an HTTP request, and gives the status, the headers and the first 100 KiB of the body. Redirects are not followed.
handler: handlers/http-request.js
timeout: 30
schema:
  type: object
  properties:
    url:
      type: string
      description: An http or https address
    method:
      type: string
      enum: [GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS]
      default: GET
    headers:
      type: object
      additionalProperties: { type: string }
    body:
      type: [string, object, array]
      description: Text is sent as it is, and anything else as JSON
  required: [url]
