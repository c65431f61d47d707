const { randomInt } = require("node:crypto");

module.exports = ({ sides, count, min, max, pick }) => {
  const ways = [sides, min ?? max, pick].filter((given) => given !== undefined);
  if (ways.length > 1) throw new Error("give only one of sides, min and max, or pick");
  const draw = (low, high) => Array.from({ length: count }, () => randomInt(low, high + 1));

  if (pick) {
    const picked = draw(0, pick.length - 1).map((index) => pick[index]);
    return picked.join("\n");
  }
  if (min !== undefined && max === undefined) throw new Error("max is required with min");
  const [low, high] = [min ?? 1, max ?? sides ?? 6];
  if (low > high) throw new Error(`min (${low}) must not be more than max (${high})`);
  const rolls = draw(low, high);
  if (count === 1 || max !== undefined) return rolls.join(", ");
  return `${rolls.join(" + ")} = ${rolls.reduce((sum, roll) => sum + roll)}`;
};
