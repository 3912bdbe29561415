// QIcon takes a path in place of a name, so the site needs no icon font.
export const chevron = 'M12 15.4 6 9.4 7.4 8l4.6 4.6L16.6 8 18 9.4z';
