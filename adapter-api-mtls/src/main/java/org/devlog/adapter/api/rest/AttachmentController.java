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
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.RequestBodies;
import org.devlog.adapter.api.Roles;
import org.devlog.apimodel.requests.AttachmentRequest;
import org.devlog.application.authoring.images.Attachments;
import org.devlog.domain.Failure;

/** Takes an attachment in parts, ahead of the file that uses it. It is given back like an image. */
@Controller(value = "/api/files", port = AuthorListener.PORT)
@Secured(Roles.AUTHOR)
@ExecuteOn(AuthorListener.THREADS)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class AttachmentController {
    private final Attachments attachments;

    AttachmentController(Attachments attachments) {
        this.attachments = attachments;
    }

    @Put("/{id}/{part}")
    HttpResponse<?> part(HttpRequest<?> request, String id, String part) {
        if (!part.matches("\\d{1,6}")) {
            throw new Failure.Invalid("part", "must be a whole number, from 0");
        }
        attachments.putPart(id, Integer.parseInt(part), RequestBodies.bytes(request));
        return HttpResponse.noContent();
    }

    @Post("/{id}")
    HttpResponse<?> complete(HttpRequest<?> request, Authentication who, String id) {
        Long bytes = RequestBodies.read(request, AttachmentRequest.class).bytes();
        if (bytes == null) {
            throw new Failure.Invalid("bytes", "is required");
        }
        attachments.complete(who.getName(), id, bytes);
        return HttpResponse.noContent();
    }
}
