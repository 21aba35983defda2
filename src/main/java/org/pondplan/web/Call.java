package org.pondplan.web;

import static org.pondplan.language.Phrases.say;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.ContentTooLargeResponse;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.pondplan.input.Source;

/** One request from the page, and the reply to it. */
record Call(Context context) {
    static final String JSON = "application/json; charset=utf-8";

    /** Room for the uploads, which are a third larger in base 64, and the form. */
    private static final int MOST_BYTES = (Upload.MOST_MEGABYTES * 4 / 3 + 2) * Source.MEGABYTE;

    private static final ObjectMapper READER = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
            .build();

    String path(String name) {
        return context.pathParam(name);
    }

    /** Every field must be there, and none may be null. */
    <T> T body(Class<T> type) {
        try {
            byte[] bytes = context.bodyInputStream().readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new ContentTooLargeResponse(Upload.tooLarge());
            }
            return Optional.ofNullable(READER.readValue(bytes, type)).orElseThrow(() -> unreadable("null"));
        } catch (IOException e) {
            throw unreadable(
                    e instanceof JsonProcessingException json
                            ? json.getOriginalMessage()
                            : String.valueOf(e.getMessage()));
        }
    }

    void json(JsonNode reply) {
        context.contentType(JSON).result(reply.toString().getBytes(StandardCharsets.UTF_8));
    }

    void file(Download file) {
        context.contentType("application/octet-stream")
                .header("Content-Disposition", "attachment; filename=\"" + file.name() + "\"")
                .result(file.content().get());
    }

    private static BadRequestResponse unreadable(String cause) {
        return new BadRequestResponse(say("The request could not be read. Reload the page. ({0})", cause));
    }
}
