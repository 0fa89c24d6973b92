/** How a request came to the extension. Clients are given as `originOf` names them. */
export interface Route {
  /** The client to which `bamboo()` was applied. If the request is another client's, that one is a guest. */
  home: object
  /** The client whose extension has passed the call on to this one, as for a read replica. */
  caller?: {
    origin: object
    /** Runs the request on that client's connections. */
    takeOver(): Promise<unknown>
  }
}
