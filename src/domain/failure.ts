/** A failure whose message is a sentence or two for the person who ran the command or sent the file. */
export class Failure extends Error {
  override readonly name: string = 'Failure';
}
