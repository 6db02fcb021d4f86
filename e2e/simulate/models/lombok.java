package lombok;

import com.fasterxml.jackson.annotation.*;
import java.util.*;
import lombok.*;

@Getter @Setter @NoArgsConstructor
class Root {
    private Long id; private boolean isActive; private Boolean isPinned; private boolean open;
    @Getter(AccessLevel.NONE) private String hidden;
    @Getter(AccessLevel.PROTECTED) private String guarded;
    private String eTag;
    @JsonProperty("isAdmin") private boolean isAdmin;
    @JsonIgnore private boolean isDeleted;
    @JsonIgnoreProperties("owner") private List<Pet> pets;
}
@Getter @Builder @AllArgsConstructor @NoArgsConstructor
class Pet { private String name; @Builder.Default private int age = 1; private transient Root owner; private Collar collar; }
@Value class Collar { String color; int size; }
