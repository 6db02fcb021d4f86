import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { requireTool } from './debian';

const jarFolder = process.env.UNLOOP_JARS ?? '/usr/share/java';
const jars = [
  'jackson-core',
  'jackson-databind',
  'jackson-annotations',
  'gson',
  'lombok',
  'geronimo-jpa_2.0_spec',
].map((name) => join(jarFolder, `${name}.jar`));

/** Jackson, Gson, Lombok and the JPA annotations. */
export const classPath = jars.join(delimiter);

export const hasJvm = requireTool(
  'a JDK with Jackson, Gson, Lombok and JPA',
  () => spawnSync('javac', ['-version']).status === 0 && jars.every((jar) => existsSync(jar)),
  [
    'default-jdk-headless',
    'libjackson2-databind-java',
    'libgoogle-gson-java',
    'liblombok-java',
    'libgeronimo-jpa-2.0-spec-java',
  ],
);
