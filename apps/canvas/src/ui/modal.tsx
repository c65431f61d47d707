import { X } from "lucide-react";
import { Dialog } from "radix-ui";
import { type ReactNode, useState } from "react";
import { IconButton } from "./button.tsx";

interface ModalProps {
  title: string;
  description: string;
  wide?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** A dialog that is open for as long as it is mounted. */
export function Modal({ title, description, wide, onClose, children }: ModalProps): ReactNode {
  const [opener] = useState(() => document.activeElement);
  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-40 flex animate-appear items-start justify-center overflow-y-auto bg-scrim md:p-3 md:pt-[9vh]">
          <Dialog.Content
            className={`relative w-full min-w-0 bg-surface p-5 shadow-float outline-none max-md:min-h-full md:rounded-xl md:border ${wide ? "md:max-w-[46rem]" : "md:max-w-md"}`}
            // A stray click must not discard a token that is shown only once.
            onInteractOutside={(event) => event.preventDefault()}
            onCloseAutoFocus={() => {
              if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
            }}
          >
            <Dialog.Title className="truncate pr-8 font-semibold text-[1rem]/6 tracking-tight">{title}</Dialog.Title>
            <Dialog.Description className="mt-1 mb-4 text-muted">{description}</Dialog.Description>
            {children}
            <IconButton
              label="Close"
              icon={X}
              onClick={onClose}
              className="absolute top-2.5 right-2.5 md:top-4 md:right-4"
            />
          </Dialog.Content>
        </Dialog.Overlay>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
