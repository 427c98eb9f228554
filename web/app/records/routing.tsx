import { gql } from '@apollo/client';
import { Archive, BookMarked, LibraryBig, Printer, Truck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { RoutedFragment } from '#operations';
import { useFormat } from '../language/format';
import { useWords } from '../language/words';
import { print } from '../print/paper';
import { Banner } from '../ui/banner';
import { Button } from '../ui/button';
import { HOLD_SLIP, HoldSlip } from './hold-slip';

export const ROUTED = gql`
  fragment Routed on CheckInPayload {
    action
    copy {
      id
      barcode
      location
      callNumber
      book {
        id
        title
      }
      destination {
        id
        name
      }
    }
    borrowing {
      id
      fine {
        amount
      }
      replacementCharge {
        id
        amount {
          amount
        }
      }
      member {
        id
        name
      }
    }
    hold {
      ...HoldSlip
    }
  }
  ${HOLD_SLIP}
`;

const LOOKS = {
  SHELVE: { tone: 'good', icon: LibraryBig },
  HOLD_SHELF: { tone: 'warning', icon: BookMarked },
  SEND: { tone: 'info', icon: Truck },
  SET_ASIDE: { tone: 'neutral', icon: Archive },
} as const;

const WORDS = {
  SHELVE: { EN: 'Shelve it', TH: 'นำขึ้นชั้น' },
  HOLD_SHELF: { EN: 'Hold shelf, for {name}', TH: 'วางที่ชั้นหนังสือจอง สำหรับ {name}' },
  SEND: { EN: 'Send it to {branch}', TH: 'ส่งไปที่ {branch}' },
  SET_ASIDE: { EN: 'Set it aside: it is not for the shelves', TH: 'แยกเก็บไว้ ไม่นำขึ้นชั้น' },
  returnedBy: { EN: 'Returned by {name}', TH: 'รับคืนจาก {name}' },
  notOnLoan: { EN: 'It was not on loan', TH: 'ไม่ได้อยู่ระหว่างการยืม' },
  fine: { EN: 'Fine {amount}', TH: 'ค่าปรับ {amount}' },
  found: {
    EN: 'It had been marked lost. The charge of {amount} is taken off.',
    TH: 'เล่มนี้เคยแจ้งหาย ระบบยกเลิกค่าหนังสือ {amount} แล้ว',
  },
  slip: { EN: 'Print the slip', TH: 'พิมพ์ใบจอง' },
};

/** What to do with a copy that has been checked in. */
export function Routing({ routed, children }: { routed: RoutedFragment; children?: ReactNode }): ReactNode {
  const t = useWords(WORDS);
  const format = useFormat();
  const { action, copy, borrowing, hold } = routed;
  if (!action || !copy) return null;
  const place = action === 'SHELVE' ? [copy.location, copy.callNumber] : [];
  const slip = hold && (
    <Button small icon={Printer} onClick={() => print('roll', <HoldSlip hold={hold} />)}>
      {t('slip')}
    </Button>
  );

  return (
    <Banner
      {...(LOOKS[action] ?? LOOKS.SET_ASIDE)}
      headline={t(action, { name: hold?.member?.name ?? '', branch: copy.destination?.name ?? '' })}
      actions={
        <>
          {slip}
          {children}
        </>
      }
    >
      <p>{[copy.book.title, copy.barcode, ...place].filter(Boolean).join(' · ')}</p>
      <p>
        {borrowing ? t('returnedBy', { name: borrowing.member?.name ?? '' }) : action === 'SHELVE' && t('notOnLoan')}
        {borrowing && Number(borrowing.fine.amount) > 0 && (
          <strong> · {t('fine', { amount: format.money(borrowing.fine) })}</strong>
        )}
      </p>
      {borrowing?.replacementCharge && (
        <p>{t('found', { amount: format.money(borrowing.replacementCharge.amount) })}</p>
      )}
    </Banner>
  );
}
