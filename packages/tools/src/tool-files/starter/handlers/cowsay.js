const COW = String.raw`        \   ^__^
         \  (oo)\_______
            (__)\       )\/\
                ||----w |
                ||     ||`;

// Up to 40 characters that end at a space, or else the first 40 of a longer word.
const LINE = /\S.{0,39}(?=\s|$)|\S{40}/gu;
const widthOf = (line) => [...new Intl.Segmenter().segment(line)].length;

module.exports = ({ message }) => {
  const lines = message
    .replaceAll("\t", " ")
    .split(/\r?\n/)
    .flatMap((line) => line.match(LINE) ?? [""])
    .map((line) => line.trimEnd());
  const width = Math.max(...lines.map(widthOf));
  const bubble = lines.map((line, index) => {
    const [left, right] = lines.length === 1 ? "<>" : index === 0 ? "/\\" : index === lines.length - 1 ? "\\/" : "||";
    return `${left} ${line}${" ".repeat(width - widthOf(line))} ${right}`;
  });
  return [` ${"_".repeat(width + 2)}`, ...bubble, ` ${"-".repeat(width + 2)}`, COW].join("\n");
};
