format: 1
label: "7.36.4.78"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-3,-3,-1,-1,0,0], [-3,0,3,0,3,-3,0], [-2,2,1,3,-4,-1,-1], [-2,3,0,-2,1,3,-3], [-1,-2,2,3,1,4,1], [-1,1,2,-3,-2,1,4], [-1,3,-3,2,2,0,3]]
primitive: true
components: ["7.36.4.78"]
transpose: "7.36.4.65"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [6,4,-2,3,7,-1,5], columns: [-5,2,-4,3,-6,-7,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
