import { Component, memo, type ReactNode, useDeferredValue } from "react";
import ReactMarkdown, { type Components } from "react-markdown";
import remarkGfm from "remark-gfm";
import { safeLink } from "./safe-link.ts";
import { worthParsing } from "./worth-parsing.ts";

type Children = { children?: ReactNode };

function Link({ href, children }: Children & { href?: string }): ReactNode {
  const safe = safeLink(href, location.origin);
  if (!safe) return children;
  return (
    <a href={safe} title={safe} target="_blank" rel="noopener noreferrer nofollow" className="text-busy underline">
      {children}
    </a>
  );
}

/** An agent's headings are no part of the page's outline. */
const Heading = ({ children }: Children): ReactNode => <p className="pt-1 font-semibold">{children}</p>;

const components: Components = {
  a: Link,
  // Loading an image would tell its host who read the message, and when.
  img: ({ src, alt }) => <Link href={String(src)}>[Image{alt && `: ${alt}`}]</Link>,
  input: ({ checked }) => (checked ? "☑" : "☐"),
  ...Object.fromEntries(["h1", "h2", "h3", "h4", "h5", "h6"].map((tag) => [tag, Heading])),
  p: ({ children }) => <p className="whitespace-pre-line">{children}</p>,
  ul: ({ children }) => <ul className="list-disc space-y-1 pl-5">{children}</ul>,
  ol: ({ children, start }) => (
    <ol start={start} className="list-decimal space-y-1 pl-6">
      {children}
    </ol>
  ),
  blockquote: ({ children }) => (
    <blockquote className="space-y-2 border-line-strong border-l-2 pl-3 text-soft">{children}</blockquote>
  ),
  hr: () => <hr className="border-line-strong" />,
  pre: ({ children }) => (
    <pre className="whitespace-pre-wrap rounded-md border bg-surface p-2 text-xs *:border-0 *:p-0">{children}</pre>
  ),
  code: ({ children }) => <code className="rounded border bg-surface px-1 text-xs">{children}</code>,
  table: ({ children }) => (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <div tabIndex={0} className="overflow-x-auto">
      <table className="wrap-normal text-left text-sm [&_:is(td,th)]:border-line-strong [&_:is(td,th)]:border-b [&_:is(td,th)]:py-1 [&_:is(td,th)]:pr-4 [&_th]:font-semibold">
        {children}
      </table>
    </div>
  ),
};
const plugins = [remarkGfm];

/** A text that the parser gives up on must not take the page with it. */
class OrPlain extends Component<Children & { text: string }, { failed: boolean }> {
  override state = { failed: false };
  static getDerivedStateFromError = (): { failed: boolean } => ({ failed: true });

  override render(): ReactNode {
    const { text, children } = this.props;
    return this.state.failed || !worthParsing(text) ? <p className="whitespace-pre-wrap">{text}</p> : children;
  }
}

const Parsed = memo(function Parsed({ text }: { text: string }): ReactNode {
  return (
    <OrPlain text={text}>
      <ReactMarkdown remarkPlugins={plugins} components={components}>
        {text}
      </ReactMarkdown>
    </OrPlain>
  );
});

/** An agent's Markdown. HTML in it stays text, nothing is loaded, and only safe links are links. */
export function Markdown({ text }: { text: string }): ReactNode {
  return (
    <div dir="auto" className="wrap-anywhere min-w-0 space-y-2">
      <Parsed text={useDeferredValue(text)} />
    </div>
  );
}
