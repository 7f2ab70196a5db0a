/** A dialog that lies over the logger. */
export type Panel =
  | { kind: 'menu' | 'score' | 'leave' | 'dial' | 'help' | 'list' | 'summit' }
  | { kind: 'form'; qsoId: string }
  | { kind: 'paste'; text: string };
