/** What the template is saved as, unless the user names it. */
export const TEMPLATE_NAME = 'Chalkline template';
