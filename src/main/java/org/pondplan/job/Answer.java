package org.pondplan.job;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** The result of a job in each of its forms. Ask for them in the language in which the job ran. */
public interface Answer {
    String text();

    ObjectNode json();

    List<String> warnings();

    byte[] workbook();
}
