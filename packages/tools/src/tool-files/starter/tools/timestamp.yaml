name: Timestamp
description: Gives the current date and time.
handler: handlers/timestamp.js
schema:
  type: object
  properties:
    format:
      type: string
      description: unix is in seconds, and unix_ms in milliseconds
      enum: [iso, unix, unix_ms, human, date, time]
      default: iso
    timezone:
      type: string
      description: An IANA time zone, such as Europe/Paris
      default: UTC
