import { Popover as Radix } from "radix-ui";
import type { ComponentProps, ReactNode } from "react";

interface PopoverProps extends ComponentProps<typeof Radix.Root> {
  label: string;
  trigger: ReactNode;
  className: string;
}

export function Popover({ label, trigger, className, children, ...rest }: PopoverProps): ReactNode {
  return (
    <Radix.Root {...rest}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          aria-label={label}
          align="end"
          sideOffset={6}
          collisionPadding={8}
          className={`z-30 max-h-(--radix-popover-content-available-height) max-w-[calc(100vw-1rem)] animate-appear overflow-y-auto rounded-lg border bg-surface shadow-float outline-none ${className}`}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
