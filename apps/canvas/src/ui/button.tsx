import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";

const variants = {
  primary: "bg-ink text-surface shadow-card enabled:hover:bg-soft",
  secondary: "border border-line-strong bg-surface text-ink shadow-card enabled:hover:bg-sunken",
  quiet: "text-muted enabled:hover:bg-sunken enabled:hover:text-ink",
  danger: "bg-bad text-surface shadow-card enabled:hover:opacity-90",
};
const sizes = { icon: "size-7", small: "h-7 px-2.5 text-xs", medium: "h-8 px-3", large: "h-9 px-4" };

interface ButtonProps extends ComponentProps<"button"> {
  variant?: keyof typeof variants;
  size?: keyof typeof sizes;
  icon?: LucideIcon;
}

export function Button(props: ButtonProps): ReactNode {
  const { variant = "secondary", size = "medium", icon: Icon, className = "", children, ...rest } = props;
  return (
    <button
      type="button"
      className={`inline-flex shrink-0 items-center justify-center gap-1.5 whitespace-nowrap rounded-md font-medium transition-colors disabled:opacity-45 ${variants[variant]} ${sizes[size]} ${className}`}
      {...rest}
    >
      {Icon && <Icon size={size === "small" ? 13 : 15} aria-hidden />}
      {children}
    </button>
  );
}

export function IconButton({ label, ...rest }: ButtonProps & { label: string; icon: LucideIcon }): ReactNode {
  return <Button variant="quiet" size="icon" aria-label={label} title={label} {...rest} />;
}
