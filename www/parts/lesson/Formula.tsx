import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";

/** TeX, typeset by a library that is loaded when the first formula is unfolded. */
export function Formula({ tex }: { tex: string }): JSX.Element {
  const place = useRef<HTMLDivElement>(null);
  useEffect(() => {
    Promise.all([import("temml"), import("temml/dist/Temml-Local.css")]).then(([temml]) => {
      if (place.current) temml.default.render(tex, place.current, { displayMode: true });
    });
  }, [tex]);
  return <div ref={place} class="formula" />;
}
