const paths = {
  check: "m3 8.5 3.2 3.2L13 5",
  close: "m4 4 8 8m0-8-8 8",
  alert: "M8 5v3.5M8 11v.01M14.5 8a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0",
  info: "M8 11V7.5M8 5v.01M14.5 8a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0",
  search: "m10.5 10.5 3 3M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0",
  download: "M8 2.5v8m-3-3 3 3 3-3M3 13.5h10",
  repeat: "M3 7V6a2 2 0 0 1 2-2h8m-2-2 2 2-2 2m2 3v1a2 2 0 0 1-2 2H3m2 2-2-2 2-2",
  trash: "M3 4.5h10M6.5 4.5v-2h3v2m-5 0 .5 9h6l.5-9",
  open: "M9.5 2.5h4v4m0-4L8 8m4 1.5v4H2.5V4h4",
  edit: "m9.5 4 2.5 2.5M2.5 13.5l.6-3L11 2.6 13.4 5l-7.9 7.9z",
  plus: "M8 3v10M3 8h10",
  transfer: "M2.5 5.5h11m-3-3 3 3m0 5h-11m3 3-3-3",
  arrow: "M3 8h10M9 4l4 4-4 4",
  file: "M9 2H4v12h8V5zm0 0v3h3",
  options: "M2.5 5h6m3 0h2m-11 6h2m3 0h6M10 3.5v3m-4 3v3",
  tag: "M2.5 2.5h5l6 6-5 5-6-6zm3 3v.01",
};

export type IconName = keyof typeof paths;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={paths[name]} />
    </svg>
  );
}
