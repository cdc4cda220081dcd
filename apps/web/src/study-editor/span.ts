/** The span that a study is given along with its data. It moves on as the data grows. */
export const DAYS_WITH_DATA = "last + 90";
