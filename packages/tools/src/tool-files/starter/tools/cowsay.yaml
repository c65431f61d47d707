name: Cowsay
description: Draws a cow that says a message.
handler: handlers/cowsay.js
schema:
  type: object
  properties:
    message:
      type: string
      description: What the cow says
      maxLength: 10000
  required: [message]
