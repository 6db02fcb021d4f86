package inherit;

import com.fasterxml.jackson.annotation.*;
import java.util.*;
import javax.persistence.*;

@MappedSuperclass @JsonIgnoreProperties({"version", "hibernateLazyInitializer"})
abstract class Base<ID> { @Id protected ID id; protected int version; public ID getId() { return id; } public int getVersion() { return version; } }
class Root extends Base<Long> { public String name; public List<Animal> animals; public Animal star; }
@JsonInclude(JsonInclude.Include.NON_NULL)
abstract class Animal extends Base<Long> { public String name; @JsonIgnore public transient Root zoo; }
class Cat extends Animal { public int lives; }
@JsonIgnoreProperties("trick") @JsonPropertyOrder(alphabetic = true) class Dog extends Animal { public String trick; public String breed; }
