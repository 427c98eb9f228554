import { gql, type TypedDocumentNode } from '@apollo/client';
import { useMutation } from '@apollo/client/react';
import { type ReactNode, useState } from 'react';
import { Link, useNavigate } from 'react-router';
import type { AddBookMutation, AddBookMutationVariables } from '#operations';
import { REFUSAL } from '../../api/refusal';
import { useWords } from '../../language/words';
import { BookFields } from '../../records/book-fields';
import { bookInput } from '../../records/book-input';
import type { BookValues } from '../../records/book-record';
import { ShelvingFields } from '../../records/copy-fields';
import { dropDraft, readDraft } from '../../ui/form/draft';
import { MoneyField, TextField } from '../../ui/form/fields';
import { Form, Submit } from '../../ui/form/form';
import { FormValues } from '../../ui/form/values';
import { Card } from '../../ui/page';
import { LikeBooks } from './like-books';
import { WORDS } from './words';

const ADD_BOOK: TypedDocumentNode<AddBookMutation, AddBookMutationVariables> = gql`
  mutation AddBook($input: CreateBookInput!) {
    createBook(input: $input) {
      book {
        id
      }
      userErrors {
        ...Refusal
      }
    }
  }
  ${REFUSAL}
`;

/** The title and the author as one search text, or an empty text until the user has typed both. */
function titleAndAuthor(values: FormValues): string {
  const parts = [values.optional('title'), values.optional('author')];
  return parts.every(Boolean) ? parts.join(' ') : '';
}

/** A draft can be put back only into fields that are there, so each of its contributors gets a row. */
function withRowsFor(draft: string, book: BookValues): BookValues {
  const rows = Object.keys(readDraft(draft)).filter((name) => /^contributors\.\d+\.name$/.test(name));
  return rows.length === 0 ? book : { ...book, contributors: rows.map(() => ({ name: '', role: null })) };
}

export function NewBook({ book }: { book: BookValues }): ReactNode {
  const t = useWords(WORDS);
  const navigate = useNavigate();
  const draft = `book ${book.isbn ?? ''}`;
  const [initial] = useState(() => withRowsFor(draft, book));
  const [words, setWords] = useState('');
  const [add] = useMutation(ADD_BOOK);
  return (
    <Card title={t('newBook')}>
      <Form
        draft={draft}
        onSubmit={async (values, idempotencyKey) => {
          const copies = {
            totalCopies: values.number('totalCopies'),
            barcode: values.optional('barcode'),
            location: values.optional('location'),
            price: values.optional('price'),
            branch: values.optional('branch'),
            itemType: values.optional('itemType'),
          };
          const payload = (await add({ variables: { input: { ...bookInput(values), ...copies, idempotencyKey } } }))
            .data?.createBook;
          if (payload?.book) await navigate(`/catalog?added=${payload.book.id}`, { replace: true });
          return payload;
        }}
      >
        <div
          className="stack"
          onInput={({ currentTarget }) => setWords(titleAndAuthor(new FormValues(currentTarget.closest('form')!)))}
        >
          <BookFields book={initial} />
        </div>
        <LikeBooks words={words} />
        <h3>{t('copies')}</h3>
        <div className="columns">
          <TextField
            name="totalCopies"
            label={t('totalCopies')}
            hint={t('totalCopiesHint')}
            type="number"
            required
            defaultValue={1}
          />
          <TextField name="location" label={t('location')} />
          <MoneyField name="price" label={t('price')} />
          <ShelvingFields />
          <TextField name="barcode" label={t('firstBarcode')} hint={t('firstBarcodeHint')} />
        </div>
        <div className="row">
          <Submit>{t('saveBook')}</Submit>
          <Link className="button" to="/catalog" onClick={() => dropDraft(draft)}>
            {t('cancel')}
          </Link>
        </div>
      </Form>
    </Card>
  );
}
