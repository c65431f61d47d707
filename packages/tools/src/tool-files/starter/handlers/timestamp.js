module.exports = ({ format, timezone }) => {
  const now = new Date();
  const inZone = (options) => {
    try {
      return new Intl.DateTimeFormat("en-US", { timeZone: timezone, ...options });
    } catch {
      throw new Error(`timezone: ${timezone} is unknown. Use an IANA name, such as Europe/Paris`);
    }
  };
  const zone = inZone({ timeZoneName: "longOffset" }).format(now);
  const [offset = "+00:00", sign = "+", hours = 0, minutes = 0] = /([+-])(\d\d):(\d\d)/.exec(zone) ?? [];
  const offsetMs = Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * 60_000;
  const local = new Date(now.getTime() + offsetMs).toISOString();
  return {
    iso: offsetMs === 0 ? local : local.replace("Z", offset),
    unix: String(Math.floor(now.getTime() / 1000)),
    unix_ms: String(now.getTime()),
    human: inZone({ dateStyle: "full", timeStyle: "long" }).format(now),
    date: local.slice(0, 10),
    time: local.slice(11, 19),
  }[format];
};
