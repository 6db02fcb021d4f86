import type { JSX, ReactNode } from 'react';
import {
  Button,
  Dialog as AriaDialog,
  DialogTrigger,
  Heading,
  Modal,
  ModalOverlay,
  Popover,
} from 'react-aria-components';
import { IconButton } from './Button';
import { Icon, type IconName } from './Icon';

export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose(): void;
  children: ReactNode;
}): JSX.Element {
  return (
    <ModalOverlay className="backdrop" isOpen isDismissable onOpenChange={onClose}>
      <Modal className="popover modal">
        <AriaDialog className="dialog">
          <header>
            <Heading slot="title">{title}</Heading>
            <IconButton icon="close" label="Close" onClick={onClose} />
          </header>
          {children}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}

interface PopoverButtonProps {
  label: string;
  icon?: IconName;
  /** What the button shows beside its icon. */
  text?: string;
  children: ReactNode;
}

export function PopoverButton({ label, icon, text, children }: PopoverButtonProps): JSX.Element {
  return (
    <DialogTrigger>
      <Button className={`button quiet ${text ? '' : 'icon-only'}`} aria-label={text ? undefined : label}>
        {icon && <Icon name={icon} />}
        {text && <span className="button-text">{text}</span>}
      </Button>
      <Popover className="popover" placement="bottom end" offset={2} containerPadding={4}>
        <AriaDialog className="dialog" aria-label={label}>
          {children}
        </AriaDialog>
      </Popover>
    </DialogTrigger>
  );
}
