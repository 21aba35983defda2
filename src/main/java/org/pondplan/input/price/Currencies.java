package org.pondplan.input.price;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Currency codes, and the signs that people write beside a price. */
final class Currencies {
    private static final Pattern CODE = Pattern.compile("[\\p{L}\\p{Sc}][\\p{L}\\p{M}\\p{Sc} .]{0,19}");

    /** Each sign, and the ISO 4217 codes that it can stand for. Most dollars end in D. */
    private static final Map<String, String> SIGNS = Map.ofEntries(
            Map.entry("$", "[A-Z]{2}D|MXN|COP|CLP|ARS|DOP|BRL|NIO|ZWL|ZWG"),
            Map.entry("US$", "USD"),
            Map.entry("R$", "BRL"),
            Map.entry("€", "EUR"),
            Map.entry("£", "GBP|EGP|SSP|SDG"),
            Map.entry("E£", "EGP"),
            Map.entry("LE", "EGP"),
            Map.entry("₱", "PHP"),
            Map.entry("P", "PHP|BWP"),
            Map.entry("৳", "BDT"),
            Map.entry("TK", "BDT"),
            Map.entry("TAKA", "BDT"),
            Map.entry("₦", "NGN"),
            Map.entry("N", "NGN"),
            Map.entry("₵", "GHS"),
            Map.entry("GH₵", "GHS"),
            Map.entry("₹", "INR"),
            Map.entry("RS", "INR|PKR|LKR|NPR"),
            Map.entry("RP", "IDR"),
            Map.entry("฿", "THB"),
            Map.entry("₫", "VND"),
            Map.entry("¥", "CNY|JPY"),
            Map.entry("KSH", "KES"),
            Map.entry("KSHS", "KES"),
            Map.entry("USH", "UGX"),
            Map.entry("TSH", "TZS"),
            Map.entry("SH", "KES|UGX|TZS"),
            Map.entry("SHS", "KES|UGX|TZS"),
            Map.entry("F", "XOF|XAF|CDF|RWF|BIF|GNF"),
            Map.entry("FC", "CDF"),
            Map.entry("CFA", "XOF|XAF|FCFA"),
            Map.entry("FCFA", "XOF|XAF|CFA"));

    private Currencies() {}

    static boolean plausible(String text) {
        return CODE.matcher(text).matches();
    }

    static String code(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toUpperCase(Locale.ROOT)
                .replaceAll("[ .]", "");
    }

    /** Whether the sign beside a price, if any, can stand for the row's currency. */
    static boolean agree(String sign, String currency) {
        String written = code(sign);
        return written.isEmpty()
                || written.equals(currency)
                || standsFor(written, currency)
                || standsFor(currency, written);
    }

    private static boolean standsFor(String sign, String code) {
        String codes = SIGNS.get(sign);
        return codes != null && code.matches(codes);
    }
}
