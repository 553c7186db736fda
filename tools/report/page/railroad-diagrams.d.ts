/** The part of the library that the page uses; it ships no types. */
declare module "@prantlf/railroad-diagrams" {
  interface Track {
    readonly width: number;
  }

  type Labelled = new (text: string, options?: { href?: string }) => Track;

  export const Options: Record<"AR" | "VS" | "CHAR_WIDTH" | "COMMENT_CHAR_WIDTH", number> & {
    INTERNAL_ALIGNMENT: "left" | "center" | "right";
  };
  export const Terminal: Labelled;
  export const NonTerminal: Labelled;
  export const Comment: Labelled;
  export const Skip: new () => Track;
  export const Sequence: new (...items: Track[]) => Track;
  export const Stack: new (...rows: Track[]) => Track;
  export const Choice: new (straight: number, ...items: Track[]) => Track;
  export const OneOrMore: new (item: Track, back?: Track) => Track;
  export class ComplexDiagram {
    constructor(...items: Track[]);
    format(padding: number): this;
    toSVG(): SVGSVGElement;
  }
}
