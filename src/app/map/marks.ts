export interface MapPoint {
  locator: string;
  label?: string;
}

export interface MapPath {
  from: string;
  to: string;
  /** Drawn bold, as the longest QSO is. */
  isStrong?: boolean;
}

/** A canton or a 4-character square that brings points. */
export interface MapGoal {
  name: string;
  isWorked: boolean;
}

/** What a map shows. Whatever has no usable locator is left out. */
export interface Marks {
  /** My own locator, from which distance and bearing are measured. */
  home?: string;
  points?: readonly MapPoint[];
  paths?: readonly MapPath[];
  goals?: readonly MapGoal[];
}
