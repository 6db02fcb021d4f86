import { type JSX, type ReactNode, useRef } from 'react';
import { Button, Menu, MenuItem, MenuTrigger, Popover, Separator } from 'react-aria-components';
import { Icon, type IconName } from './Icon';

export type MenuEntry = { title: string; shortcut?: string; run(): void } | 'separator';

function Entries({
  label,
  entries,
  onClose,
}: {
  label: string;
  entries: MenuEntry[];
  onClose?(): void;
}): JSX.Element {
  return (
    <Menu className="menu" aria-label={label} autoFocus="first" onClose={onClose}>
      {entries.map((entry, index) =>
        entry === 'separator' ? (
          <Separator key={index} />
        ) : (
          <MenuItem key={entry.title} id={entry.title} textValue={entry.title} onAction={entry.run}>
            {entry.title}
            {entry.shortcut && <kbd aria-hidden="true">{entry.shortcut}</kbd>}
          </MenuItem>
        ),
      )}
    </Menu>
  );
}

interface MenuButtonProps {
  label: string;
  icon?: IconName;
  entries: MenuEntry[];
  /** Without it the button shows only its icon. */
  children?: ReactNode;
}

export function MenuButton({ label, icon, entries, children }: MenuButtonProps): JSX.Element {
  return (
    <MenuTrigger>
      <Button className={`button quiet ${children ? '' : 'icon-only'}`} aria-label={label}>
        {icon && <Icon name={icon} />}
        {children}
      </Button>
      <Popover className="popover" placement="bottom end" offset={2} containerPadding={4}>
        <Entries label={label} entries={entries} />
      </Popover>
    </MenuTrigger>
  );
}

export interface Point {
  x: number;
  y: number;
}

interface ContextMenuProps {
  label: string;
  at: Point;
  entries: MenuEntry[];
  onClose(): void;
}

export function ContextMenu({ label, at, entries, onClose }: ContextMenuProps): JSX.Element {
  const anchor = useRef<HTMLSpanElement>(null);
  return (
    <>
      <span ref={anchor} style={{ position: 'fixed', left: at.x, top: at.y }} />
      <Popover
        className="popover"
        aria-label={label}
        triggerRef={anchor}
        isOpen
        onOpenChange={onClose}
        placement="end top"
        offset={0}
        containerPadding={4}
      >
        <Entries label={label} entries={entries} onClose={onClose} />
      </Popover>
    </>
  );
}
