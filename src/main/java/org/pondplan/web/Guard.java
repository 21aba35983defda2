package org.pondplan.web;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** Keeps other sites out: any page that the user visits can send requests here, or point its name at this address. */
final class Guard {
    private static final String POLICY =
            "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private Guard() {}

    static void admit(Context context) {
        context.header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        int port = context.req().getLocalPort();
        String ending = port == 80 ? "" : ":" + port;
        String host = Objects.requireNonNullElse(context.header("Host"), "").toLowerCase(Locale.ROOT);
        String origin = context.header("Origin");
        String site = Objects.requireNonNullElse(context.header("Sec-Fetch-Site"), "none");
        // A link on another site may lead to the page, but to nothing behind it.
        boolean fromElsewhere =
                !context.path().equals("/") && !Set.of("none", "same-origin").contains(site);
        if (!Set.of("127.0.0.1" + ending, "localhost" + ending).contains(host)
                || (origin != null && !origin.equals("http://" + host))
                || fromElsewhere) {
            throw new ForbiddenResponse("Pondplan answers only its own page, on this computer.");
        }
    }
}
