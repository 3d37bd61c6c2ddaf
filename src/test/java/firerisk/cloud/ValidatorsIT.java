package firerisk.cloud;

import static org.assertj.core.api.Assertions.assertThat;

import firerisk.Tools;
import java.util.List;
import org.junit.jupiter.api.Test;

class ValidatorsIT {

    @Test
    void aslValidatorPassesTheDefinition() {
        Tools.Exit exit = Tools.run(
                Tools.node().resolve("node_modules/.bin/asl-validator").toString(),
                "--json-definition",
                Template.deployedDefinition().toString());
        assertThat(exit.status()).as(exit.out() + exit.err()).isZero();
    }

    @Test
    void cfnLintPassesTheTemplate() {
        Tools.need("cfn-lint");
        try (Loopback aws = new Loopback(exchange -> Loopback.send(exchange, 403, new byte[0]))) {
            Tools.Exit exit = Tools.run(
                    aws.asAwsOf(List.of("cfn-lint", "--include-checks", "I", "--template", "template.yaml")), "");
            assertThat(exit.status()).as(exit.out() + exit.err()).isZero();
        }
    }
}
