/** A field whose plain numbers or strings are, or could be, ids of other objects. */
export interface IdField {
  /** Names the field in `DecodeOptions.links`. Stable for equal input. */
  id: string;
  /** The JSON key; undefined for the elements of a root list. */
  key: string | undefined;
  linked: boolean;
  /** The nodes that hold the ids. */
  places: Int32Array;
}

export interface DecodeOptions {
  /** Overrules detection. */
  encoding?: string;
  /** The user's choices by `IdField.id`: true links the field, false leaves its values alone. */
  links?: ReadonlyMap<string, boolean>;
}

export interface Decoding {
  /** The name that `--encoding` takes; `plain` when nothing was decoded. */
  encoding: string;
  idFields: IdField[];
}
