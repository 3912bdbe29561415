export interface ApiMember {
  name: string;
  description: string;
  /** As it is written in the source. */
  type: string;
  default?: string;
  /** The string literals that the type allows. */
  choices: string[];
  acceptsText: boolean;
  acceptsNumber: boolean;
  acceptsBoolean: boolean;
  isCallback: boolean;
}

export interface ApiExport {
  name: string;
  signature: string;
  description: string;
}

export interface ApiShape {
  description: string;
  members: ApiMember[];
}

export interface Api {
  exports: ApiExport[];
  interfaces: Record<string, ApiShape>;
  /** The members of a component are its props. */
  components: Record<string, ApiShape>;
}
