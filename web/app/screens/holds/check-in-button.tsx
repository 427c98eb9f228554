import type { ReactNode } from 'react';
import type { RoutedFragment } from '#operations';
import { checkIn } from '../../records/check-in';
import { ActionButton } from '../../ui/action-button';

interface Props {
  barcode: string;
  /** The code of the branch where the copy is in hand. */
  branch?: string;
  onRouted: (routed: RoutedFragment) => void;
  children: string;
}

export function CheckInButton({ barcode, branch, onRouted, children }: Props): ReactNode {
  return (
    <ActionButton
      small
      aria-label={`${children}: ${barcode}`}
      send={async (idempotencyKey) => {
        const payload = await checkIn({ barcode, branch, idempotencyKey }, null);
        if (payload.routed) onRouted(payload.routed);
        return payload;
      }}
    >
      {children}
    </ActionButton>
  );
}
