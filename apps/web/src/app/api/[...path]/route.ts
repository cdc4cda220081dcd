import { ROUTES } from "../../../api";
import { dispatch } from "../../../api/route";

export const dynamic = "force-dynamic";

const handle = (request: Request): Promise<Response> => dispatch(ROUTES, request);

export { handle as GET, handle as POST, handle as PUT, handle as PATCH, handle as DELETE };
