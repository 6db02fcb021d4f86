package setters;

import com.fasterxml.jackson.annotation.*;
import java.util.*;

class Root {
    private Long id; private String secret; private String login; private String mail; private List<Post> posts; private String token;
    public Long getId() { return id; }
    public String getSecret() { return secret; }
    @JsonIgnore public void setSecret(String secret) { this.secret = secret; }
    public String getLogin() { return this.login; }
    @JsonProperty("user") public void setLogin(String login) { this.login = login; }
    @JsonGetter("e_mail") public String mail() { return mail; }
    public List<Post> getPosts() { return Collections.unmodifiableList(posts == null ? List.of() : posts); }
    @JsonIgnore public String getToken() { return token; }
    @JsonProperty public void setToken(String token) { this.token = token; }
}
class Post {
    private String text; private transient Root author; private String slug;
    public String getText() { return text; }
    public Root getAuthor() { return author; }
    @JsonBackReference public void setAuthor(Root author) { this.author = author; }
    public String getSlug() { return slug; }
    @JsonSetter("path") public void setSlug(String slug) { this.slug = slug; }
}
