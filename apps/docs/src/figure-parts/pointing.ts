/** The props of a button that is selected by the mouse, the keyboard or a tap. It stays selected afterwards. */
export const pointable = (selected: boolean, select: () => void) =>
  ({
    'aria-pressed': selected,
    // Unlike mouseenter, this does not fire when the page scrolls under a resting mouse.
    onMouseMove: selected ? undefined : select,
    onFocus: select,
    onClick: select,
  }) as const;
