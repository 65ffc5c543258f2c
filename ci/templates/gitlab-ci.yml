# Checks this repository's answer keys on every push.
# Set the CI/CD variable MYHILL_REPOSITORY to the git URL from which you get myhill.
.myhill:
  image: debian:12
  before_script:
    - apt-get update -qq && apt-get install -qq -y git ca-certificates
    - git clone --depth 1 "${MYHILL_REPOSITORY:?set this CI/CD variable}" /opt/myhill
    - /opt/myhill/ci/build

# Findings quote the keys, and whoever can see the pipeline can read them.
verify:
  extends: .myhill
  script:
    - |
      if [ "$CI_PROJECT_VISIBILITY" != private ]; then
        echo "This project is not private, so others may read its answer keys."
        exit 1
      fi
    - /opt/myhill/build/myhill verify . --format junit > answer-keys.xml
  artifacts:
    when: always
    reports:
      junit: answer-keys.xml

# Publishes practice.yaml, and nothing else, on GitLab Pages, at each push to the default branch.
# Without Pages access control the site is public. A determined student can recover its targets.
pages:
  extends: .myhill
  stage: deploy
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  script:
    - /opt/myhill/ci/site
    - /opt/myhill/build/myhill site practice.yaml --out public
  artifacts:
    paths: [public]
