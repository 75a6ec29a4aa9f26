import { css } from 'lit';

/**
 * Each public `--ml-*` property with its default, under a short private name. The defaults are
 * fallbacks, so a page can set a property on any ancestor. Colours follow the page's `color-scheme`.
 */
export const tokens = css`
  :host {
    --_surface: var(--ml-color-surface, light-dark(#fff, #1c1e26));
    --_subtle: var(--ml-color-subtle, light-dark(#f4f5f9, #272a35));
    --_text: var(--ml-color-text, light-dark(#1a1c25, #eceef4));
    --_muted: var(--ml-color-muted, light-dark(#5a6072, #a6acbd));
    --_line: var(--ml-color-line, light-dark(#e1e3ec, #363a48));
    --_border: var(--ml-color-border, light-dark(#8a90a2, #72788b));
    --_accent: var(--ml-color-accent, light-dark(#4649d6, #a3a8ff));
    --_on-accent: var(--ml-color-on-accent, light-dark(#fff, #14153a));
    --_danger: var(--ml-color-danger, light-dark(#bf2333, #ff9aa2));
    --_tint: color-mix(in srgb, var(--_accent) 12%, var(--_surface));
    --_radius: var(--ml-radius, 0.5rem);
    --_space: var(--ml-space, 1rem);
    --_height: var(--ml-control-height, 2.5em);
    --_shadow: var(--ml-shadow, 0 1rem 3rem #0a0c1c40, 0 0.125rem 0.5rem #0a0c1c1f);
    --_duration: var(--ml-duration, 0.15s);
  }

  @media (prefers-reduced-motion: reduce) {
    :host {
      --_duration: 0s;
    }
  }
`;
