name: Dice
description: Rolls dice (sides and count), draws whole numbers from a range (min and max), or picks from a list (pick).
handler: handlers/dice.js
schema:
  type: object
  properties:
    sides:
      type: integer
      description: Sides of each die. 6 if nothing else is asked for
      minimum: 1
      maximum: 1000000
    count:
      type: integer
      description: How many rolls, numbers or picks. They may repeat
      minimum: 1
      maximum: 1000
      default: 1
    min:
      type: integer
      description: The lowest number of the range. 1 if only max is given
      minimum: -1000000000000
    max:
      type: integer
      description: The highest number of the range
      maximum: 1000000000000
    pick:
      type: array
      description: The choices
      items: { type: string }
      minItems: 1
