/** The span that a study is given along with its data. It moves on as the data grows. */
export const FORECAST_DAYS = "last + 90";
