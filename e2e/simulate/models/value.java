package value;

import com.fasterxml.jackson.annotation.*;
import java.util.*;

class Root { public Mail mail; public List<Mail> copies; public Color color; public List<Color> colors; public Map<String, Object> extra; }
class Mail { private String address; @JsonValue public String getAddress() { return address; } }
enum Color { RED("r"), BLUE("b"); private final String code; Color(String code) { this.code = code; } @JsonValue public String getCode() { return code; } }
