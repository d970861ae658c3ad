import "./carrier.css";

const tiers = [70, 52, 34];

/** A tiffin carrier, whose three tins fill from the bottom as `filled` goes from 0 to 1. */
export function Carrier({ filled = 0 }: { filled?: number }) {
  return (
    <svg class="carrier" viewBox="8 0 80 92" aria-hidden="true">
      <g class="lid">
        <path class="handle" d="M36 21v-6a7 7 0 0 1 7-7h10a7 7 0 0 1 7 7v6" />
        <path class="cap" d="M19 31a11 11 0 0 1 11-11h36a11 11 0 0 1 11 11z" />
      </g>
      {tiers.map((y, index) => (
        <g key={y} class={filled * tiers.length >= index + 1 ? "tin full" : "tin"}>
          <path d={`M19 ${y + 1}h58v9a5 5 0 0 1-5 5H24a5 5 0 0 1-5-5zm-3 0h64`} />
        </g>
      ))}
    </svg>
  );
}
