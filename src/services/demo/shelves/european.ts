import type { Shelf } from './shelf.js';

export const EUROPEAN_SHELVES: readonly Shelf[] = [
  {
    language: 'fr',
    category: 'Fiction',
    books: [
      ['Candide', 'Voltaire', 1759],
      ['Le Rouge et le Noir', 'Stendhal', 1830],
      ['Le Comte de Monte-Cristo', 'Alexandre Dumas', 1844],
      ['Madame Bovary', 'Gustave Flaubert', 1857],
      ['Les Misérables', 'Victor Hugo', 1862],
      ['Du côté de chez Swann', 'Marcel Proust', 1913],
      ["L'Étranger", 'Albert Camus', 1942, '9782070360024'],
    ],
  },
  {
    language: 'fr',
    category: 'Children',
    books: [['Le Petit Prince', 'Antoine de Saint-Exupéry', 1943]],
  },
  {
    language: 'de',
    category: 'Fiction',
    books: [
      ['Die Leiden des jungen Werthers', 'Johann Wolfgang von Goethe', 1774],
      ['Die Verwandlung', 'Franz Kafka', 1915],
      ['Siddhartha', 'Hermann Hesse', 1922],
      ['Der Zauberberg', 'Thomas Mann', 1924],
      ['Im Westen nichts Neues', 'Erich Maria Remarque', 1929],
      ['Das Parfum', 'Patrick Süskind', 1985],
    ],
  },
  {
    language: 'es',
    category: 'Fiction',
    books: [
      ['Don Quijote de la Mancha', 'Miguel de Cervantes', 1605],
      ['Ficciones', 'Jorge Luis Borges', 1944],
      ['Pedro Páramo', 'Juan Rulfo', 1955],
      ['Cien años de soledad', 'Gabriel García Márquez', 1967],
      ['La casa de los espíritus', 'Isabel Allende', 1982],
      ['La sombra del viento', 'Carlos Ruiz Zafón', 2001],
    ],
  },
  {
    language: 'pt',
    category: 'Fiction',
    books: [
      ['Dom Casmurro', 'Machado de Assis', 1899],
      ['A Hora da Estrela', 'Clarice Lispector', 1977],
      ['Ensaio sobre a Cegueira', 'José Saramago', 1995],
    ],
  },
  {
    language: 'it',
    category: 'Fiction',
    books: [
      ['Le città invisibili', 'Italo Calvino', 1972],
      ['Il nome della rosa', 'Umberto Eco', 1980],
      ["L'amica geniale", 'Elena Ferrante', 2011],
    ],
  },
  {
    language: 'ru',
    category: 'Fiction',
    books: [
      ['Мёртвые души', 'Николай Гоголь', 1842],
      ['Отцы и дети', 'Иван Тургенев', 1862],
      ['Преступление и наказание', 'Фёдор Достоевский', 1866],
      ['Война и мир', 'Лев Толстой', 1869],
      ['Анна Каренина', 'Лев Толстой', 1878],
      ['Братья Карамазовы', 'Фёдор Достоевский', 1880],
      ['Мастер и Маргарита', 'Михаил Булгаков', 1967],
    ],
  },
  {
    language: 'uk',
    category: 'Poetry',
    books: [['Кобзар', 'Тарас Шевченко', 1840]],
  },
  {
    language: 'el',
    category: 'Fiction',
    books: [['Βίος και πολιτεία του Αλέξη Ζορμπά', 'Νίκος Καζαντζάκης', 1946]],
  },
  {
    language: 'grc',
    category: 'Poetry',
    books: [
      ['Ἰλιάς', 'Ὅμηρος', null],
      ['Ὀδύσσεια', 'Ὅμηρος', null],
    ],
  },
  {
    language: 'pl',
    category: 'Science fiction',
    books: [['Solaris', 'Stanisław Lem', 1961]],
  },
  {
    language: 'cs',
    category: 'Fiction',
    books: [['Osudy dobrého vojáka Švejka za světové války', 'Jaroslav Hašek', 1921]],
  },
  {
    language: 'no',
    category: 'Fiction',
    books: [['Sofies verden', 'Jostein Gaarder', 1991]],
  },
  {
    language: 'da',
    category: 'Mystery',
    books: [['Frøken Smillas fornemmelse for sne', 'Peter Høeg', 1992]],
  },
  {
    language: 'sv',
    category: 'Children',
    books: [['Pippi Långstrump', 'Astrid Lindgren', 1945]],
  },
  {
    language: 'tr',
    category: 'Fiction',
    books: [['Benim Adım Kırmızı', 'Orhan Pamuk', 1998]],
  },
];
