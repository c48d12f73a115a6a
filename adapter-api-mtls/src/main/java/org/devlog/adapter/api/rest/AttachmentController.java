package org.devlog.adapter.api.rest;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.annotation.Put;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.authentication.Authentication;
import java.util.regex.Pattern;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Roles;
import org.devlog.adapter.api.body.RequestBodies;
import org.devlog.apimodel.requests.AttachmentRequest;
import org.devlog.application.authoring.images.Attachments;
import org.devlog.domain.Failure;

/** Receives an attachment in parts, before the post that uses it. {@link ImageController} serves the download. */
@Controller(value = "/api/files", port = AuthorListener.PORT)
@Secured(Roles.AUTHOR)
@ExecuteOn(AuthorListener.THREADS)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class AttachmentController {
    /** Matches the number of a part, such as {@code 0} or {@code 24}. */
    private static final Pattern PART_NUMBER = Pattern.compile("\\d{1,6}");

    private final Attachments attachments;

    AttachmentController(Attachments attachments) {
        this.attachments = attachments;
    }

    @Put("/{id}/{part}")
    HttpResponse<?> part(HttpRequest<?> request, String id, String part) {
        if (!PART_NUMBER.matcher(part).matches()) {
            throw new Failure.Invalid("part", "must be a whole number, from 0");
        }
        attachments.putPart(id, Integer.parseInt(part), RequestBodies.bytes(request));
        return HttpResponse.noContent();
    }

    @Post("/{id}")
    HttpResponse<?> complete(HttpRequest<?> request, Authentication client, String id) {
        Long bytes = RequestBodies.read(request, AttachmentRequest.class).bytes();
        if (bytes == null) {
            throw new Failure.Invalid("bytes", "is required");
        }
        attachments.complete(client.getName(), id, bytes);
        return HttpResponse.noContent();
    }
}
