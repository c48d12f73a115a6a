package org.devlog.bootstrap.settings;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;

/** Turns the text of a setting into a port, a URL or a time zone. Each failure names the setting. */
record SettingParser(Settings settings) {
    private static final int HIGHEST_PORT = 65_535;

    /** Matches up to five digits with no leading zero, such as {@code 8443}. */
    private static final Pattern PORT_NUMBER = Pattern.compile("[1-9]\\d{0,4}");

    /** Matches what separates the items of a list, such as the comma and the space in {@code a.org, b.org}. */
    private static final Pattern LIST_SEPARATOR = Pattern.compile("[,\\s]+");

    /** Splits a list at commas and white space, and leaves out empty items. */
    static List<String> list(String text) {
        return LIST_SEPARATOR
                .splitAsStream(text)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    ZoneId zone() {
        try {
            return ZoneId.of(settings.text(Setting.DEVLOG_TIMEZONE));
        } catch (DateTimeException e) {
            throw invalid(Setting.DEVLOG_TIMEZONE, "must be a time zone such as UTC or Europe/Berlin");
        }
    }

    int port(Setting setting) {
        String text = settings.text(setting);
        if (!PORT_NUMBER.matcher(text).matches() || Integer.parseInt(text) > HIGHEST_PORT) {
            throw invalid(setting, "must be a number from 1 to 65535");
        }
        return Integer.parseInt(text);
    }

    URI address(Setting setting, String... schemes) {
        String rule = "must be an address that starts with " + String.join(":// or ", schemes) + "://";
        URI address;
        try {
            address = new URI(settings.text(setting));
        } catch (URISyntaxException e) {
            throw invalid(setting, rule);
        }
        if (address.getHost() == null || !Arrays.asList(schemes).contains(address.getScheme())) {
            throw invalid(setting, rule);
        }
        if (address.getRawQuery() != null || address.getRawUserInfo() != null) {
            String advice = setting.isSecret() ? ": the token goes in LIBSQL_TOKEN" : "";
            throw invalid(setting, "cannot hold a query or a password" + advice);
        }
        return address;
    }

    /** Makes the failure for a value that breaks a rule. It quotes the value, unless that is a secret. */
    Failure invalid(Setting setting, String rule) {
        if (setting.isSecret()) {
            return new Failure.Invalid(setting.name(), rule + ".");
        }
        return new Failure.Invalid(setting.name(), rule + ". It is \"" + Text.oneLine(settings.text(setting)) + "\".");
    }
}
